package org.symplot.series.internal.surface;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.figure.Channel;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.MeshMark;

/**
 * A surface, ready to be styled.
 *
 * @param limits for the channels that have a pole
 */
public record Meshed(
    MeshMark mesh, Optional<LineMark> wires, Map<Channel, Limits> limits, List<String> warnings) {}
