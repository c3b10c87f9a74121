package com.example.settingout;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.towpath.exchange.formats.Exporter;
import org.towpath.model.BadInputException;
import org.towpath.model.Names;
import org.towpath.model.core.Element;

/** A line for each anchor: x, y and its name. */
public final class PointList implements Exporter {
    @Override
    public String name() {
        return "Setting-out points";
    }

    @Override
    public String extension() {
        return "pnt";
    }

    @Override
    public Exported write(Element subject) {
        String text = SettingOutPoint.under(subject).stream()
                .map(point -> SettingOutPoint.coordinates(point.at()) + " "
                        + point.name().replaceAll("\\s+", " ") + "\n")
                .collect(Collectors.joining());
        if (text.isEmpty()) {
            throw new BadInputException(Names.of(subject) + " has no anchor to set out");
        }
        return new Exported(text.getBytes(StandardCharsets.UTF_8), List.of("Depths are left out."));
    }
}
