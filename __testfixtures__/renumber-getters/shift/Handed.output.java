import java.sql.*;
import java.util.*;

class Handed {
    interface Binder { Binder setText(int at, String text); Binder setMaxResults(int most); List<String> list(); }

    private ResultSet result;

    Handed(ResultSet result) { this.result = result; }

    String town(ResultSet result) throws SQLException { return result.getString(3); }
    String other(ResultSet row) throws SQLException { return row.getString(2); }

    void read(Statement statement) throws SQLException {
        try (ResultSet result = statement.executeQuery("select 1")) {
            if (result == null || !result.first()) return;
            while (result.next() && !result.wasNull()) town(result);
            other(result);
            ResultSetMetaData columns = result.getMetaData();
            result.getString(1).substring(2);
            result.close();
        }
    }

    String bind(Binder result) { return result.setText(1, "a").setMaxResults(5).setText(3, "b").list().get(2); }
    String key(Map<Integer, String> result) { return result.get(2); }
    void member(Queue<Integer> result) { result.remove(2); }
    void put(Vector<String> result) { result.setElementAt("x", 3); }

    String parse(String line) {
        String[] result = line.split(",", 3);
        if (result.length == 0) return "";
        return result.length > 2 ? result[3] : result[result.length - 1];
    }
}
