import java.sql.*;

class Jdbc {
    private static final int NOTE = 6;
    private CallableStatement st;

    int call(int column, String label) throws SQLException {
        st.setFetchSize(50);
        st.setInt(1, 7);
        st.setInt(4, 2);
        this.st.setNull(5, Types.INTEGER);
        st.setString(NOTE, "none");
        st.registerOutParameter(7, Types.INTEGER);
        st.setInt(label, 3);
        st.setInt(column++, 3);
        return st.getInt(7);
    }

    void update(ResultSet st, ResultSet other) throws SQLException {
        st.absolute(3);
        st.updateInt(4, other.getInt(2));
        st.updateNull(5);
    }
}
