package twinsvm.method.online;

/** Which row a step takes: the worst violator (OLLAWV), or each violator in turn (OLLA-L2). */
public enum UpdateOrder {
  WORST_VIOLATOR,
  CYCLIC
}
