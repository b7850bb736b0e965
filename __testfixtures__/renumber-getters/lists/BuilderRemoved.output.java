import com.google.common.collect.ImmutableList;

class BuilderRemoved {
    private final ImmutableList<String> tiers = ImmutableList.<String>builder()
        .add("free")
        .add("pro")
        .build();

    String getPro() { return tiers.get(1); }
}
