class Unsure { Object day = new java.util.Date(missing()); }
