class Weight {
    @Deprecated Weight(String text) { }
    Weight(int grams) { }
}

@Newify(Weight)
class Scale {
    def cast = ['1 kg'] as Weight
    Weight declared = ['1 kg']
    def called = Weight('1 kg')
    Weight current = [1000]
    List plain = ['1 kg']
}
