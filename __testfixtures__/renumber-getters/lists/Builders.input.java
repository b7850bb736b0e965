import com.google.common.collect.ImmutableList;
import java.util.List;

class Chain {
    private final List<String> tiers = ImmutableList.<String>builder()
        .add("free")
        .add("pro")
        .build();

    String getPro() { return tiers.get(1); }
}

class Several {
    private final ImmutableList<String> tiers = new ImmutableList.Builder<String>().add("free", "pro").add("max").build();

    String getMax() { return tiers.get(2); }
}

class Local {
    private final List<String> tiers;

    Local() {
        ImmutableList.Builder<String> all = ImmutableList.builder();
        all.add("free");
        all.add("pro").add("max");
        tiers = all.build();
    }

    String getMax() { return tiers.get(2); }
}
