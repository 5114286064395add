package twinsvm.bridge;

import java.util.List;
import twinsvm.data.LabelledRows;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Instance;

/**
 * The training data of a classifier, for a scheme whose options name an attribute.
 *
 * @param instances the caller's rows that take part, which must not be changed
 * @param encoded the same rows, in the same order
 */
public record TrainingSet(
    List<Instance> instances, Encoding encoding, LabelledRows encoded, Workspace work) {}
