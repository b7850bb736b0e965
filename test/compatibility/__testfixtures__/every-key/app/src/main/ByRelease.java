class ByRelease { Object locale = new java.util.Locale("sv"); }
