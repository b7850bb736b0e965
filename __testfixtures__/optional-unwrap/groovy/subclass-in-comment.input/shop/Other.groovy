package shop

// nothing extends Base here
class Other { }
