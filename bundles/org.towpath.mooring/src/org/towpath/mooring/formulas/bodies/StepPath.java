package org.towpath.mooring.formulas.bodies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves bodies along a Newton step. A straight step would tear stiff joints open as the bodies turn, and only tiny steps
 * would pay. So each coupled body is carried round by its neighbour, which bends the path and leaves its start unchanged.
 */
final class StepPath {
    /** The direction of the path at the last position. */
    final double[] tangent;

    private final Balance balance;
    private final List<Coupling> tree = new ArrayList<>();
    private final List<Integer> carried = new ArrayList<>();
    private final double[] origin;
    private final double[] step;
    /** For each joint of the tree, x and y of the difference of its two turned arms at the start, and of its rate. */
    private final double[] arms;

    private final double[] now = new double[4];

    StepPath(Balance balance, List<Coupling> couplings) {
        this.balance = balance;
        int size = balance.pose.length;
        origin = new double[size];
        step = new double[size];
        tangent = new double[size];
        Map<Integer, List<Coupling>> byBody = new HashMap<>();
        for (Coupling coupling : couplings) {
            byBody.computeIfAbsent(coupling.first, body -> new ArrayList<>()).add(coupling);
            byBody.computeIfAbsent(coupling.second, body -> new ArrayList<>()).add(coupling);
        }
        boolean[] reached = new boolean[size / 3];
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int root = 0; root < reached.length; root++) {
            reached[root] = true;
            waiting.add(root);
            while (!waiting.isEmpty()) {
                int body = waiting.remove();
                for (Coupling coupling : byBody.getOrDefault(body, List.of())) {
                    int next = coupling.first + coupling.second - body;
                    if (!reached[next]) {
                        reached[next] = true;
                        tree.add(coupling);
                        carried.add(next);
                        waiting.add(next);
                    }
                }
            }
        }
        arms = new double[4 * tree.size()];
    }

    void start(double[] direction) {
        System.arraycopy(balance.pose, 0, origin, 0, origin.length);
        System.arraycopy(direction, 0, step, 0, step.length);
        for (int i = 0; i < tree.size(); i++) {
            measure(tree.get(i));
            System.arraycopy(now, 0, arms, 4 * i, 4);
        }
    }

    void moveTo(double share) {
        double[] pose = balance.pose;
        for (int i = 0; i < pose.length; i++) {
            pose[i] = origin[i] + share * step[i];
            tangent[i] = step[i];
        }
        balance.turn();
        for (int i = 0; i < tree.size(); i++) {
            Coupling coupling = tree.get(i);
            measure(coupling);
            int child = 3 * carried.get(i);
            int parent = 3 * (coupling.first + coupling.second) - child;
            int sign = child > parent ? 1 : -1;
            for (int axis = 0; axis < 2; axis++) {
                double rate = arms[4 * i + 2 + axis];
                pose[child + axis] += pose[parent + axis]
                        - origin[parent + axis]
                        - share * step[parent + axis]
                        + sign * (now[axis] - arms[4 * i + axis] - share * rate);
                tangent[child + axis] += tangent[parent + axis] - step[parent + axis] + sign * (now[2 + axis] - rate);
            }
        }
    }

    private void measure(Coupling coupling) {
        double oneX = balance.turnedX(coupling.first, coupling.firstArm);
        double oneY = balance.turnedY(coupling.first, coupling.firstArm);
        double otherX = balance.turnedX(coupling.second, coupling.secondArm);
        double otherY = balance.turnedY(coupling.second, coupling.secondArm);
        double oneTurn = step[3 * coupling.first + 2];
        double otherTurn = step[3 * coupling.second + 2];
        now[0] = oneX - otherX;
        now[1] = oneY - otherY;
        now[2] = otherY * otherTurn - oneY * oneTurn;
        now[3] = oneX * oneTurn - otherX * otherTurn;
    }
}
