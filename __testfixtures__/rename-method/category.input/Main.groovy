class Words {
    static String loud(String word) { word.toUpperCase() }
}
use(Words) { println 'a'.loud() }
