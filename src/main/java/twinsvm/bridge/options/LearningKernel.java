package twinsvm.bridge.options;

import twinsvm.selection.learned.KernelForm;

/** A kernel that is learned from the training rows, and has one width where it cannot be. */
public interface LearningKernel extends SelfScalingKernel {
  KernelForm getForm();

  /** The ridge to learn the kernel for, or 0 to learn that too. */
  double getRidge();

  /** The attribute whose equal values mark related rows; empty for none. */
  String getGroup();
}
