package twinsvm.method;

/** An enum of settings whose words on the command line are not Java names, such as "1". */
public interface Spelled {

  String spelling();
}
