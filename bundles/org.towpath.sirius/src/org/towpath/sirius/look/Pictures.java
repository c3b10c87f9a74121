package org.towpath.sirius.look;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.eclipse.core.runtime.Platform;
import org.towpath.sirius.host.Foreign;

/**
 * Sirius cannot turn a shape, but it can show an SVG file. A picture's path holds all of the picture, and the file is
 * made when Sirius asks for it, so an .aird file needs nothing beside it.
 */
public final class Pictures {
    private static final String FOLDER = "/org.towpath.sirius/drawn/";
    private static final String SUFFIX = ".svg";
    /** In bytes. A path comes from a file, and could unpack to anything. */
    private static final int LARGEST = 4_000_000;

    private static final Map<String, File> FILES = new ConcurrentHashMap<>();

    private Pictures() {}

    static String path(String svg) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(svg.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return FOLDER + Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray()) + SUFFIX;
    }

    /** Empty for a path that is not one of ours. */
    public static Optional<String> svg(String path) {
        if (!path.startsWith(FOLDER) || !path.endsWith(SUFFIX)) {
            return Optional.empty();
        }
        String packed = path.substring(FOLDER.length(), path.length() - SUFFIX.length());
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(packed)))) {
            return Optional.of(new String(in.readNBytes(LARGEST), StandardCharsets.UTF_8));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static void register() {
        String api = "org.eclipse.sirius.common.tools.api.resource.";
        Object getter = Foreign.implement(Foreign.type(api + "IFileGetter"), (self, method, args) -> {
            String path = args[0].toString();
            Optional<File> file = Optional.ofNullable(FILES.computeIfAbsent(
                    path, key -> svg(key).map(Pictures::write).orElse(null)));
            return "exists".equals(method.getName()) ? file.map(found -> true) : file.orElse(null);
        });
        Foreign.call(Foreign.call(Foreign.type(api + "FileProvider"), "getDefault"), "registerFileGetter", getter);
    }

    private static File write(String svg) {
        try {
            File folder = Platform.getStateLocation(Platform.getBundle("org.towpath.sirius"))
                    .toFile();
            File file = File.createTempFile("drawn", SUFFIX, folder);
            file.deleteOnExit();
            Files.writeString(file.toPath(), svg);
            return file;
        } catch (IOException e) {
            Platform.getLog(Pictures.class).error("A shape could not be drawn", e);
            return null;
        }
    }
}
