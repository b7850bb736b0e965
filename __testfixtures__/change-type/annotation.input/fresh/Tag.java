package fresh;

public @interface Tag {
    Class<?> value() default Object.class;
}
