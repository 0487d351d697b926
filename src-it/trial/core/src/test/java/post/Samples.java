package post;

class Samples {}
