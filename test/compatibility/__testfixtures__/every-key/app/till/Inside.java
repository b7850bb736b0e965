package till; public class Inside { @Deprecated public Inside() { } }
