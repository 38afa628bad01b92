package io.stormbridge.replay.internal.opening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One row of {@code rules.txt}, which explains its columns. The row names the builds that start certain things in a
 * certain order.
 */
record OpeningRule(
        String name, List<Milestone> inOrder, int byFrame, int leastSupply, int mostSupply, List<Milestone> beforeAny) {
    private static final List<OpeningRule> ALL = load();
    private static final int NEVER = Integer.MAX_VALUE;

    /** The name of a build, and the frame at which it became clear. */
    record Match(String name, int frame) {}

    /** The first or second of a product, or the first that is a proxy. */
    private record Milestone(Product product, int number, boolean proxy) {
        static Milestone parse(String text) {
            boolean second = text.startsWith("2nd ");
            boolean proxy = text.startsWith("proxy ");
            String name = second || proxy ? text.substring(text.indexOf(' ') + 1) : text;
            return new Milestone(Product.named(name), second ? 2 : 1, proxy);
        }

        /** Returns the place of this milestone among the jobs, or {@code NEVER}. */
        int indexIn(List<ProductionJob> jobs, List<ProductionJob> proxies) {
            int seen = 0;
            for (int i = 0; i < jobs.size(); i++) {
                ProductionJob job = jobs.get(i);
                if (job.product.isSameAs(product) && (!proxy || proxies.contains(job)) && ++seen == number) {
                    return i;
                }
            }
            return NEVER;
        }
    }

    /** Applies the first rule that fits the jobs, of which some are proxies. */
    static Optional<Match> firstMatch(List<ProductionJob> jobs, List<ProductionJob> proxies) {
        for (OpeningRule rule : ALL) {
            Optional<Match> match = rule.match(jobs, proxies);
            if (match.isPresent()) {
                return match;
            }
        }
        return Optional.empty();
    }

    private Optional<Match> match(List<ProductionJob> jobs, List<ProductionJob> proxies) {
        int last = -1;
        for (Milestone milestone : inOrder) {
            int index = milestone.indexIn(jobs, proxies);
            if (index == NEVER || index < last) {
                return Optional.empty();
            }
            last = index;
        }
        for (Milestone milestone : beforeAny) {
            if (milestone.indexIn(jobs, proxies) < last) {
                return Optional.empty();
            }
        }
        ProductionJob deciding = jobs.get(last);
        if (deciding.startFrame > byFrame || deciding.supply < leastSupply || deciding.supply > mostSupply) {
            return Optional.empty();
        }
        String spelled = name.startsWith("N ") ? deciding.supply + name.substring(1) : name;
        return Optional.of(new Match(spelled, deciding.startFrame));
    }

    private static List<OpeningRule> load() {
        List<OpeningRule> rules = new ArrayList<>();
        for (List<String> row : TextTable.rows("rules.txt")) {
            List<String> time = TextTable.split(row.get(2), ":");
            List<String> supply = TextTable.split(row.get(3).isEmpty() ? "0-200" : row.get(3), "-");
            rules.add(new OpeningRule(
                    row.get(0),
                    milestones(row.get(1)),
                    GameClock.frameAt(Integer.parseInt(time.get(0)), Integer.parseInt(time.get(1))),
                    Integer.parseInt(supply.get(0)),
                    Integer.parseInt(supply.get(1)),
                    milestones(row.get(4))));
        }
        return List.copyOf(rules);
    }

    private static List<Milestone> milestones(String cell) {
        return TextTable.split(cell, ",").stream().map(Milestone::parse).toList();
    }
}
