import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;

/** Fills in the last column of a plate with the activity of a made-up enzyme, as you would in a spreadsheet. */
public class Lab {
    private static final Map<String, Double> BUFFERS = Map.of("phosphate", 0.7, "tris", 0.85, "hepes", 1.0);

    public static void main(String[] args) throws IOException {
        Path plate = Path.of(args[0]);
        List<String> lines = new ArrayList<>(Files.readAllLines(plate));
        lines.replaceAll(line -> line.endsWith(",") ? line + measure(line.split(",")) : line);
        Files.write(plate, lines);
    }

    private static String measure(String[] cells) {
        double acidity = (Double.parseDouble(cells[1]) - 7.4) / 0.9;
        double salinity = (Double.parseDouble(cells[2]) - 60) / 120;
        double activity = 100 * BUFFERS.get(cells[3]) * Math.exp(-acidity * acidity - salinity * salinity);
        double noise = 2 * new SplittableRandom(Long.parseLong(cells[0])).nextGaussian();
        return String.format(Locale.ROOT, "%.1f", activity + noise);
    }
}
