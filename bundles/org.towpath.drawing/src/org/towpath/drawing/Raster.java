package org.towpath.drawing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.towpath.model.BadInputException;

/**
 * An image.
 *
 * @param pixels alpha, red, green and blue, row by row from the top
 */
public record Raster(int width, int height, int[] pixels) {
    private static final long MOST_PIXELS = 80_000_000;

    public Raster(int width, int height) {
        this(width, height, new int[width * height]);
    }
    /** @throws BadInputException if the file is no PNG, JPEG, GIF, BMP or TIFF image, or has over 80 million pixels */
    public static Raster read(Path file) {
        withoutDisplay();
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": cannot be read: no such file");
        }
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new BadInputException(file + ": this is not a PNG or JPEG image");
            }
            ImageReader reader = readers.next();
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new BadInputException(file + ": the image is over the limit of 80 million pixels");
            }
            return of(reader.read(0));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInputException(file + ": the image is damaged or cannot be read", e);
        }
    }

    public static Raster of(BufferedImage image) {
        return new Raster(
                image.getWidth(),
                image.getHeight(),
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }
    /** Java's imaging must not open a window system of its own, least of all beside SWT. */
    public static void withoutDisplay() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    public BufferedImage toImage() {
        withoutDisplay();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return image;
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(toImage(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
    /** The image itself as an address, for a page that must load nothing. */
    public String dataUri() {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png());
    }
    /** Half as wide and high, each pixel the mean of four. */
    public Raster halved() {
        Raster half = new Raster((width + 1) / 2, (height + 1) / 2);
        for (int y = 0; y < half.height; y++) {
            for (int x = 0; x < half.width; x++) {
                half.pixels[y * half.width + x] = between(2 * x + 1, 2 * y + 1);
            }
        }
        return half;
    }
    /** The colour at a place measured from the top left corner, blended from the four nearest pixels. */
    public int between(double x, double y) {
        double across = Math.max(0, Math.min(width - 1, x - 0.5));
        double down = Math.max(0, Math.min(height - 1, y - 0.5));
        int first = (int) down * width + (int) across;
        int right = across < width - 1 ? 1 : 0;
        int below = down < height - 1 ? width : 0;
        double share = across - (int) across;
        return mixed(
                mixed(pixels[first], pixels[first + right], share),
                mixed(pixels[first + below], pixels[first + below + right], share),
                down - (int) down);
    }
    /** Two channels at a time, in alternate bytes. */
    private static int mixed(int one, int other, double share) {
        int second = (int) (share * 256);
        int first = 256 - second;
        return ((one & 0xff00ff) * first + (other & 0xff00ff) * second) >>> 8 & 0xff00ff
                | ((one >>> 8 & 0xff00ff) * first + (other >>> 8 & 0xff00ff) * second) & 0xff00ff00;
    }
}
