package org.towpath.store.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Validation;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.EditHistory;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.Lines;
import org.towpath.store.ProjectFile;
import org.towpath.store.compare.Conflict;
import org.towpath.store.compare.Conflict.Side;
import org.towpath.store.compare.Diff;
import org.towpath.store.compare.Merge;
import org.towpath.store.compare.Overwrite;
import org.towpath.testing.Examples;
import org.towpath.testing.RandomProjects;

class MergeTest {
    private final Project base = Examples.load("verudela");
    private final Project ours = Examples.load("verudela");
    private final Project theirs = Examples.load("verudela");

    @Test
    void independentEditsMergeAlsoInOneList() {
        Examples.set(ours, "A-S1", "depth", 5);
        Examples.set(theirs, "A-S1", "specifiedHolding", 80);
        Examples.find(ours, Site.class, "Site").getWinds().add(Elements.create(DesignWind.class, "Mine"));
        Examples.find(theirs, Site.class, "Site").getWinds().add(Elements.create(DesignWind.class, "Yours"));
        Merge merge = Merge.of(base, ours, theirs);
        Anchor anchor =
                Examples.find(merge.project(), MooringLine.class, "A-S1").getAnchor();
        assertEquals(Map.of(), merge.conflicts());
        assertEquals(List.of(5.0, 80.0), List.of(anchor.getDepth(), anchor.getSpecifiedHolding()));
        assertEquals(
                6, Examples.find(merge.project(), Site.class, "Site").getWinds().size());
    }

    @Test
    void aBuiltInEntryThatBothSidesCopiedIsKeptOnceUnlessOneChangedIt() {
        List.of(base, ours, theirs)
                .forEach(project -> anchor(project, "A-S1").getAnchorType().setName("Old"));
        AnchorType builtIn = Catalogues.available(base, AnchorType.class).stream()
                .filter(Catalogues::isBuiltIn)
                .findFirst()
                .orElseThrow();
        anchor(ours, "A-S1").setAnchorType(Catalogues.use(ours, builtIn));
        anchor(theirs, "A-S2").setAnchorType(Catalogues.use(theirs, builtIn));
        int entries = base.getCatalogue().getEntries().size();

        Merge merge = Merge.of(base, ours, theirs);
        assertEquals(entries + 1, merge.project().getCatalogue().getEntries().size());
        assertSame(
                anchor(merge.project(), "A-S1").getAnchorType(),
                anchor(merge.project(), "A-S2").getAnchorType());
        assertEquals(List.of(Map.of(), List.of()), List.of(merge.conflicts(), merge.notes()));

        anchor(theirs, "A-S2").getAnchorType().setSource("Our own pull tests");
        merge = Merge.of(base, ours, theirs);
        assertEquals(entries + 2, merge.project().getCatalogue().getEntries().size());
        assertEquals(1, merge.notes().size());
    }

    @Test
    void confirmationsMergeByNameAndGoWithTheirValue() {
        anchor(base, "A-S1").setConfirmed("y");
        anchor(ours, "A-S1").setConfirmed("depth specifiedHolding y");
        anchor(theirs, "A-S1").setConfirmed("x");
        anchor(theirs, "A-S1").setDepth(9);
        for (Merge merge : List.of(Merge.of(base, ours, theirs), Merge.of(base, theirs, ours))) {
            assertEquals(Map.of(), merge.conflicts());
            assertEquals("specifiedHolding x", anchor(merge.project(), "A-S1").getConfirmed());
        }
        assertEquals(List.of(), Diff.between(base, ours));
        Overwrite.apply(base, ours);
        assertEquals("depth specifiedHolding y", anchor(base, "A-S1").getConfirmed());
    }

    private static Anchor anchor(Project project, String line) {
        return Examples.find(project, MooringLine.class, line).getAnchor();
    }

    @Test
    void anAttributeChangedTwiceIsNamedWithAllThreeValues() {
        Examples.set(ours, "A-S1", "depth", 5);
        Examples.set(theirs, "A-S1", "depth", 6);
        assertEquals(
                "Verudela harbour / Pier A / A-S1: anchor depth: base 4 m; ours 5 m; theirs 6 m",
                onlyConflict().toString());
        assertEquals(
                6,
                Examples.find(prefer(Side.THEIRS).project(), MooringLine.class, "A-S1")
                        .getAnchor()
                        .getDepth());
    }

    @Test
    void anEditAgainstADeleteKeepsWhatTheEditedElementNeeds() {
        Deletion.delete(List.of(Examples.find(ours, Pontoon.class, "A-1")));
        Examples.set(theirs, "A-S1", "depth", 6);
        assertEquals("kept (A-S1 anchor depth 4 -> 6 m)", onlyConflict().theirs());
        Merge kept = Merge.of(base, ours, theirs);
        assertEquals(
                "A-1",
                Examples.find(kept.project(), MooringLine.class, "A-S1")
                        .getPontoon()
                        .getName());
        assertTrue(kept.notes().get(0).contains("A-1 is kept too"));
        assertArrayEquals(
                ProjectFile.bytes(ours), ProjectFile.bytes(prefer(Side.OURS).project()));
    }

    @Test
    void aNewReferenceToSomethingDeletedIsAConflict() {
        Deletion.delete(List.of(Examples.find(ours, Pontoon.class, "A-1")));
        MooringLine added =
                Lines.add(Examples.find(theirs, Pontoon.class, "A-1"), new Point(-50, 24), new Point(-60, 40));
        assertEquals(
                "kept (now the pontoon of " + added.getName() + ")",
                onlyConflict().theirs());
        Merge deleted = prefer(Side.OURS);
        assertEquals(List.of(), Validation.problems(deleted.project()));
        assertTrue(deleted.notes().get(0).contains(added.getName() + " is dropped with its pontoon"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void theLawsOfMergingHoldForRandomEdits(long seed) {
        for (Path file : Examples.files()) {
            Project start = ProjectFile.load(file);
            Project one = edited(start, 2 * seed);
            Project other = edited(start, 2 * seed + 1);
            assertEquals(text(one), text(Merge.of(start, one, start).project()));
            assertEquals(text(one), text(Merge.of(start, start, one).project()));
            assertEquals(text(one), text(Merge.of(start, one, one).project()));
            Merge merge = Merge.of(start, one, other);
            Merge swapped = Merge.of(start, other, one);
            assertEquals(merge.conflicts().size(), swapped.conflicts().size());
            if (merge.conflicts().isEmpty()) {
                assertEquals(text(merge.project()), text(swapped.project()));
            }
            Random coin = new Random(seed);
            for (Merge any : List.of(
                    merge,
                    Merge.of(
                            start,
                            one,
                            other,
                            conflict -> Optional.of(coin.nextBoolean() ? Side.OURS : Side.THEIRS)))) {
                assertEquals(text(any.project()), text(ProjectFile.read(ProjectFile.bytes(any.project()), "merged")));
                Elements.all(any.project(), Element.class)
                        .forEach(element -> element.eCrossReferences()
                                .forEach(target -> assertSame(any.project(), EcoreUtil.getRootContainer(target))));
                Validation.problems(any.project())
                        .forEach(problem -> assertFalse(problem.message().contains("is chosen"), problem::toString));
            }
            EditHistory history = new EditHistory(one);
            String before = text(one);
            history.edit("Restore", () -> Overwrite.apply(one, other));
            assertEquals(text(other), text(one));
            history.undo();
            assertEquals(before, text(one));
        }
    }

    private static Project edited(Project start, long seed) {
        Project project = EcoreUtil.copy(start);
        Random random = new Random(seed);
        EditHistory history = new EditHistory(project);
        int refused = 0;
        for (int edit = 0; edit < 6 + refused && refused < 20; edit++) {
            List<Element> all = Elements.all(project, Element.class);
            Element element = all.get(random.nextInt(all.size()));
            try {
                history.edit("Edit", () -> edit(element, random));
            } catch (BadInputException e) {
                refused++;
            }
        }
        return project;
    }

    private static void edit(Element element, Random random) {
        Element owner = Objects.requireNonNullElse((Element) element.eContainer(), element);
        int kind = random.nextInt(6);
        if (kind == 0) {
            Deletion.delete(List.of(element));
        } else if (kind == 1) {
            Creation.types(owner).stream().findFirst().ifPresent(type -> Creation.create(owner, type));
        } else if (kind == 2
                && owner != element
                && owner.eGet(element.eContainmentFeature()) instanceof EList<?> siblings) {
            siblings.move(0, siblings.indexOf(element));
        } else {
            Field field = Field.of(element.eClass())
                    .get(random.nextInt(Field.of(element.eClass()).size()));
            field.set(element, new RandomProjects(random.nextLong()).value(field, element));
        }
    }

    private Conflict onlyConflict() {
        Set<Conflict> conflicts = Merge.of(base, ours, theirs).conflicts().keySet();
        assertEquals(1, conflicts.size(), conflicts::toString);
        return conflicts.iterator().next();
    }

    private Merge prefer(Side side) {
        return Merge.of(base, ours, theirs, conflict -> Optional.of(side));
    }

    private static String text(Project project) {
        return new String(ProjectFile.bytes(project), StandardCharsets.UTF_8);
    }
}
