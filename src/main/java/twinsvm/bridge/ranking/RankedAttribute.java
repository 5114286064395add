package twinsvm.bridge.ranking;

/**
 * One line of an {@link AttributeRanking}.
 *
 * @param index the attribute's index in the data, from 0
 * @param change how far a prediction moves on average when the attribute takes its value from
 *     another row: in the units of a numeric class, and otherwise the probability that moves to
 *     other classes
 * @param share its part of the sum of all changes, from 0 to 1
 */
public record RankedAttribute(int index, String name, double change, double share) {}
