package till; public class Outside { @Deprecated public Outside() { } }
