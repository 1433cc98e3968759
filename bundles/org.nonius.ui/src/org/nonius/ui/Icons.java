package org.nonius.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.nonius.model.base.Element;
import org.nonius.model.network.Intersection;
import org.nonius.model.network.Parcel;
import org.nonius.model.network.Point;
import org.nonius.model.network.Traverse;
import org.nonius.model.query.Roles;

/** The icons of this bundle, by the name of their file. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    /** Shared; do not dispose of it. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.nonius." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(name));
        }
        return registry.get(key);
    }

    /** The name of the icon for an element. */
    public static String of(Element element) {
        if (element instanceof Point point) {
            return Roles.isControl(point.getPlanRole()) ? "fixed" : "point";
        }
        return element instanceof Traverse
                ? "traverse"
                : element instanceof Intersection ? "intersection" : element instanceof Parcel ? "parcel" : "station";
    }
}
