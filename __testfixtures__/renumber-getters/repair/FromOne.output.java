import java.util.*;

class FromOne {
    List<String> m_Keys = Arrays.asList("Red", "Teal", "Green", "Blue");

    String GetRed() { return m_Keys.get(1); }
    String GetGreen() { return m_Keys.get(3); }
    String GetBlue() { return m_Keys.get(4); }
}
