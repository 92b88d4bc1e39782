package org.realqe.geometry.internal.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Value.Point;

/** The coordinates of free points in space. */
final class SpacePlacement {
    private SpacePlacement() {}

    static Map<String, SpacePoint> place(Script script, Placement placement, Construction c) {
        List<Point> flat = placement.place(c);
        Map<String, SpacePoint> points = new LinkedHashMap<>();
        for (int i = 0; i < placement.anchors().size(); i++) {
            if (script.spacePoints().contains(placement.anchors().get(i))) {
                points.put(
                        placement.anchors().get(i),
                        new SpacePoint(flat.get(i).x(), flat.get(i).y(), Ratio.ZERO));
            }
        }
        return points;
    }
}
