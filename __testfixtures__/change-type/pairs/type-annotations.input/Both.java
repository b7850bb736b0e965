import java.lang.annotation.*;

@Target({ElementType.FIELD, ElementType.TYPE_USE}) @interface Both { }
