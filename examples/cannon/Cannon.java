/** Prints how many metres a ball flies through air, given its angle, its mass and the time step. Its energy is fixed. */
public class Cannon {
    private static final double JOULES = 10_000;
    private static final double GRAVITY = 9.81;
    // Half the air's density, times the ball's cross-section and drag coefficient, in kg/m.
    private static final double DRAG = 0.002;

    public static void main(String[] args) {
        double angle = Math.toRadians(Double.parseDouble(args[0]));
        double mass = Double.parseDouble(args[1]);
        double step = Double.parseDouble(args[2]);
        double speed = Math.sqrt(2 * JOULES / mass);
        double forward = speed * Math.cos(angle);
        double upward = speed * Math.sin(angle);
        double distance = 0;
        double height = 0;
        do {
            double kept = 1 / (1 + step * DRAG / mass * Math.hypot(forward, upward));
            forward *= kept;
            upward = upward * kept - step * GRAVITY;
            distance += step * forward;
            height += step * upward;
        } while (height > 0);
        System.out.println(distance);
    }
}
