module post.mail {
  exports post;
}
