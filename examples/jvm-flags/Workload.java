import java.util.SplittableRandom;

/** Churns a cache of about 30 MB, as a server might, and prints how many milliseconds that took. */
public class Workload {
    public static void main(String[] args) {
        SplittableRandom random = new SplittableRandom(1);
        byte[][] cache = new byte[100_000][];
        long start = System.nanoTime();
        for (int request = 0; request < 2_000_000; request++) {
            boolean shortLived = random.nextInt(10) > 0;
            cache[random.nextInt(shortLived ? 100 : cache.length)] = new byte[64 + random.nextInt(448)];
        }
        System.out.println((System.nanoTime() - start) / 1e6);
    }
}
