import java.io.StringBufferInputStream;

class Imports { }
