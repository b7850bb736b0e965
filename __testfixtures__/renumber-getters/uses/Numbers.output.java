import java.util.*;

class Numbers {
    private static final int COL_ARTIST = 2;
    private static final int COL_GENRE = 2;
    private static final int RETRIES = 2;
    private static final String[] TITLES = {"Album", "Year", "Artist", "Genre"};
    private final int[] widths = {30, 20, 10};
    private String[] cells;

    String heading() { return TITLES[COL_ARTIST]; }
    String getAlbum() { return cells[0]; }
    String getGenre() { return cells[2]; }
    boolean isWhole() { return cells.length == TITLES.length; }
    int position(String title) { return Arrays.asList(TITLES).indexOf(title); }
    boolean isFirst(String title) { return Arrays.asList(TITLES).indexOf(title) == 0; }

    int total() {
        int sum = 0;
        for (int i = 0; i < TITLES.length; i++) sum += TITLES[i].length() * widths[i];
        int n = 0;
        for (String title : TITLES) sum += widths[n++];
        int count = TITLES.length;
        return count > 2 ? sum : 0;
    }

    String second(Map<String, String> track) {
        List<String> row = new ArrayList<>();
        for (String title : TITLES) row.add(track.get(title));
        return row.get(1);
    }
}
