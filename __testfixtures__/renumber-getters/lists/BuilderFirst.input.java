import com.google.common.collect.ImmutableList;

class BuilderFirst {
    private final ImmutableList<String> tiers = ImmutableList.<String>builder()
        .add("free")
        .build();
}
