/** A batch reactor in which the feed turns into the product, and the product into tar. Prints the yield in percent. */
public class Reactor {
    public static void main(String[] args) {
        double kelvin = Double.parseDouble(args[0]) + 273.15;
        double minutes = Double.parseDouble(args[1]);
        double activity = switch (args[2]) {
            case "copper" -> 0.4;
            case "nickel" -> 1.0;
            case "palladium" -> 2.5;
            default -> throw new IllegalArgumentException("unknown catalyst " + args[2]);
        };
        double forming = activity * rate(0.04, 5000, kelvin);
        double decaying = rate(0.012, 8000, kelvin);
        double product = forming / (decaying - forming) * (Math.exp(-forming * minutes) - Math.exp(-decaying * minutes));
        System.out.println(100 * product);
    }

    /** The Arrhenius law, from the rate a minute at 350 K and the activation temperature. */
    private static double rate(double at350, double activation, double kelvin) {
        return at350 * Math.exp(activation * (1 / 350.0 - 1 / kelvin));
    }
}
