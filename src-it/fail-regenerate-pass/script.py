print("recorded")
