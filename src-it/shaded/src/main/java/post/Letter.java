package post;

public class Letter {}
