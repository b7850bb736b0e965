class Words {
    static String upper(String word) { word.toUpperCase() }
}
use(Words) { println 'a'.upper() }
