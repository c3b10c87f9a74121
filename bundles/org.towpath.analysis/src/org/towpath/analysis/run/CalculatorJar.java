package org.towpath.analysis.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.towpath.model.BadInputException;
import org.towpath.model.Release;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a calculator's jar says of itself. Reading it runs none of its code.
 *
 * @param id its bundle's symbolic name
 */
public record CalculatorJar(Path file, String id, String version, List<String> analyses) {
    private static final String API_BUNDLE = "org.towpath.analysis";
    private static final int MOST_DECLARED_BYTES = 1 << 20;

    /** @throws BadInputException naming the file, if it is no calculator for this Towpath */
    public static CalculatorJar read(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            Attributes headers = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            ManifestElement[] name = ManifestElement.parseHeader(
                    Constants.BUNDLE_SYMBOLICNAME, headers.getValue(Constants.BUNDLE_SYMBOLICNAME));
            if (name == null
                    || !name[0].getValue().matches("[\\w-]+(\\.[\\w-]+)*")
                    || jar.getEntry("plugin.xml") == null) {
                throw new BadInputException(
                        file + ": not a calculator: it needs a Bundle-SymbolicName and a plugin.xml");
            }
            if (!"true".equals(name[0].getDirective(Constants.SINGLETON_DIRECTIVE))) {
                throw new BadInputException(
                        file + ": its Bundle-SymbolicName needs ';singleton:=true', or its plugin.xml is ignored");
            }
            checkApi(file, headers.getValue(Constants.REQUIRE_BUNDLE));
            return new CalculatorJar(
                    file,
                    name[0].getValue(),
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))
                            .toString(),
                    analyses(file, jar));
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file", e);
        } catch (IOException | BundleException | IllegalArgumentException | SecurityException e) {
            throw new BadInputException(file + ": not a readable jar: " + e.getMessage(), e);
        }
    }

    private static void checkApi(Path file, String required) throws BundleException {
        ManifestElement[] bundles = Objects.requireNonNullElse(
                ManifestElement.parseHeader(Constants.REQUIRE_BUNDLE, required), new ManifestElement[0]);
        for (ManifestElement bundle : bundles) {
            String range = bundle.getAttribute(Constants.BUNDLE_VERSION_ATTRIBUTE);
            if (API_BUNDLE.equals(bundle.getValue())
                    && range != null
                    && !new VersionRange(range).includes(new Version(Release.VERSION))) {
                throw new BadInputException(file + ": it needs version " + range
                        + " of the calculator API, and this Towpath has " + Release.VERSION);
            }
        }
    }

    private static boolean extendsTowpath(NodeList extensions) {
        return IntStream.range(0, extensions.getLength())
                .mapToObj(i -> (org.w3c.dom.Element) extensions.item(i))
                .anyMatch(extension -> extension.getAttribute("point").startsWith("org.towpath.")
                        && extension.getElementsByTagName("*").getLength() > 0);
    }

    private static List<String> analyses(Path file, JarFile jar) throws IOException {
        try (InputStream in = jar.getInputStream(jar.getEntry("plugin.xml"))) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            Document declared = parser.parse(new ByteArrayInputStream(in.readNBytes(MOST_DECLARED_BYTES)));
            NodeList found = declared.getElementsByTagName("analysis");
            if (found.getLength() == 0 && !extendsTowpath(declared.getElementsByTagName("extension"))) {
                throw new BadInputException(
                        file + ": not a calculator: its plugin.xml declares no analysis, and nothing else for Towpath");
            }
            return IntStream.range(0, found.getLength())
                    .mapToObj(i -> ((org.w3c.dom.Element) found.item(i)).getAttribute("id"))
                    .toList();
        } catch (SAXException | ParserConfigurationException e) {
            throw new BadInputException(file + ": its plugin.xml cannot be read: " + e.getMessage(), e);
        }
    }
}
