\\ Prints the boards of a, b at the divide pace, one a line, as dayan's JSON has them.
show(ul, ur, ll, lr, move) =
{
  print("{\"upper_left\": \"", ul, "\", \"upper_right\": \"", ur, "\", \"lower_left\": \"", ll,
        "\", \"lower_right\": \"", lr, "\", \"move\": ", move, "}");
}

boards(a, b) =
{
  my(ul = 1, ur = a, ll = 0, lr = b, times, row);
  show(ul, ur, ll, lr, "null");
  while(ur != 1 && ur != lr,
    if(ur > lr,
      row = "upper"; times = (ur - 1) \ lr; ur -= times * lr; ul += times * ll,
      row = "lower"; times = (lr - 1) \ ur; lr -= times * ur; ll += times * ul);
    show(ul, ur, ll, lr,
         Str("{\"kind\": \"divide\", \"row\": \"", row, "\", \"times\": \"", times, "\"}")));
}

\\ Two coprime numbers of so many digits, the same every time.
pair(length) =
{
  my(a = 2, b = 2, range = [10^(length - 1), 10^length - 1]);
  setrand(1247);
  while(gcd(a, b) != 1, a = random(range); b = random(range));
  [a, b];
}
