package post

data class Letter(val grams: Int = 20) {
    companion object {
        fun blank() = Letter()
    }
}
