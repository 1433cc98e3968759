package org.nonius.ui.diagram.sketch;

import java.util.List;
import java.util.function.Consumer;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.base.Element;

/**
 * Something in a drawing that can be pointed at: the model of an edit part.
 *
 * @param subject what it stands for; equal subjects are the same mark
 * @param elements what selecting it selects
 * @param dragging hears each position while it is dragged
 * @param dropping takes the position where it is let go; null if it cannot be moved
 */
public record Mark(
        Object subject,
        String description,
        List<? extends Element> elements,
        PlaneVector position,
        Consumer<PlaneVector> dragging,
        Consumer<PlaneVector> dropping) {
    public static Mark of(Object subject, String description, List<? extends Element> elements, PlaneVector position) {
        return new Mark(subject, description, elements, position, dragged -> {}, null);
    }

    public Mark movable(Consumer<PlaneVector> whileDragged, Consumer<PlaneVector> whenDropped) {
        return new Mark(subject, description, elements, position, whileDragged, whenDropped);
    }
}
