package org.towpath.mooring.moordyn;

import java.nio.charset.StandardCharsets;
import org.towpath.exchange.formats.Exporter;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.FloatingStructure;

/** Offers {@link MoorDynWriter} as a format. */
public final class MoorDynExport implements Exporter {
    @Override
    public String name() {
        return "MoorDyn file";
    }

    @Override
    public String extension() {
        return "dat";
    }

    @Override
    public boolean takesAlone(Element element) {
        return element instanceof FloatingStructure;
    }

    @Override
    public Exported write(Element subject) {
        MoorDynWriter.Written written = MoorDynWriter.write(subject);
        return new Exported(written.text().getBytes(StandardCharsets.UTF_8), written.losses());
    }
}
