class ByOption { Object text = new StringBuffer(); }
