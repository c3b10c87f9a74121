package org.towpath.mooring.materials;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.fleet.Chain;
import org.towpath.model.fleet.LineType;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Shackle;

/** Adds up quantities by item and use, and prices those that the catalogue has a price for. */
final class Bill {
    /** A null price is unknown. */
    private record Item(int kind, String name, String use, String unit, Double price) {}

    private final Map<Item, Double> quantities = new LinkedHashMap<>();

    void add(LineType type, String use, double metres) {
        add(new Item(type instanceof Chain ? 0 : 1, Names.of(type), use, "m", type.getPrice()), metres);
    }

    void add(Shackle shackle, String use, int count) {
        add(new Item(2, Names.of(shackle), use, "each", shackle.getPrice()), count);
    }

    void add(AnchorType type, String use) {
        add(new Item(3, Names.of(type), use, "each", type.getPrice()), 1);
    }

    void addPiece(String name, String use) {
        add(new Item(4, name, use, "each", null), 1);
    }

    void addUnpriced(String name, String use, double metres) {
        add(new Item(4, name, use, "m", null), metres);
    }

    void writeTo(MooringLayout layout, ResultBuilder result) {
        TableBuilder table = result.table("materials", "Bill of materials")
                .text("name", "Item")
                .text("use", "Use")
                .number("quantity", "Quantity", "", 1)
                .text("unit", "Unit")
                .number("price", "Price", "EUR", 2)
                .number("cost", "Cost", "EUR", 2);
        List<Item> items = quantities.keySet().stream()
                .sorted(Comparator.comparingInt(Item::kind).thenComparing(Item::name))
                .toList();
        items.forEach(item -> table.row(
                item.name(),
                item.use(),
                quantities.get(item),
                item.unit(),
                item.price(),
                item.price() == null ? null : cost(item)));
        List<Item> priced = items.stream().filter(item -> item.price() != null).toList();
        if (priced.isEmpty()) {
            result.note(layout, "The catalogue has no prices, so the bill is not priced.");
            return;
        }
        result.value(
                "cost",
                result.step("Cost of the priced items", "C = Σ quantity times price over " + priced.size() + " items")
                        .source("The catalogue")
                        .gives(priced.stream().mapToDouble(this::cost).sum(), "EUR"));
        String unpriced = items.stream()
                .filter(item -> item.price() == null)
                .map(Item::name)
                .distinct()
                .collect(Collectors.joining(", "));
        if (!unpriced.isEmpty()) {
            result.note(layout, "The cost leaves out what has no price: " + unpriced + ".");
        }
    }

    private double cost(Item item) {
        return quantities.get(item) * item.price();
    }

    private void add(Item item, double quantity) {
        quantities.merge(item, quantity, Double::sum);
    }
}
