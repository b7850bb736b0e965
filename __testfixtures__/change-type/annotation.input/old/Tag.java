package old;

public @interface Tag {
    Class<?> value() default Tag.class;
}
