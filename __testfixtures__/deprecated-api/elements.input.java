@interface Level {
    @Deprecated int value() default 0;
    @Deprecated int depth() default 0;
    int height() default 0;
}

@Level(1)
class Elements {
    @Level(depth = 1, height = 2) int field;
}
