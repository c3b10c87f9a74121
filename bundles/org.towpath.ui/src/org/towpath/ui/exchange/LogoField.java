package org.towpath.ui.exchange;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Text;
import org.towpath.drawing.Raster;
import org.towpath.model.BadInputException;
import org.towpath.report.ReportOptions;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;

/** The logo of a report or a drawing sheet. Both start with the one that was last used. */
record LogoField(Text text) {
    private static final String KEY = "logo";

    static LogoField in(Form form, Session session) {
        return new LogoField(form.file(
                "Logo",
                DialogMemory.text(KEY),
                () -> new FileChoice(session).toRead("Logo", List.of("png", "jpg", "jpeg"))));
    }

    /** @throws BadInputException if it names no image */
    Optional<Raster> read() {
        String file = text.getText().strip();
        try {
            Optional<Raster> logo = Optional.of(file)
                    .filter(name -> !name.isEmpty())
                    .map(Path::of)
                    .flatMap(path -> LongWork.run("Reading the logo", progress -> ReportOptions.logo(path)));
            DialogMemory.settings().put(KEY, file);
            return logo;
        } catch (InvalidPathException e) {
            throw new BadInputException("\"" + file + "\" is no file name", e);
        }
    }
}
