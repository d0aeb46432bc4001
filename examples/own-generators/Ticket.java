import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.verisim.api.PropertyGenerator;

/** A code made of a prefix, another property and the id. */
public class Ticket extends PropertyGenerator {
  private String prefix = "";

  @Override
  public void configure(Map<String, String> settings) {
    prefix = settings.getOrDefault("prefix", "");
  }

  @Override
  public Object generate(long id, RandomGenerator random, List<Object> inputs) {
    return prefix + inputs.get(0) + "-" + id;
  }

  @Override
  public boolean isUnique() {
    return true;
  }
}
