# How long and how often.
lists:
  length: 很久 很长时间 半天 一会儿 多久 多长时间 半年 半个小时 半小时 一整天

spoilers:
  duration-before-verb:
    match:
      - <human>|已经|<venue> (<verb>-过|花|用|到 了 / <digit>+ <span>) <end>|了|的|<noun>
      - <human>|已经|<venue> (<verb>-过|花|用|到 了 / <length>) <end>|了|的|<noun>
    example: 他等了两个小时。 => 他两个小时等了。

  planned-duration-before-verb:
    match:
      - 想|要|打算|每天|得|可以|需要 (休息|住|待|等|学|学习|睡|工作|玩|练习|走 / <digit>+ <span>) <end>
      - 想|要|请|先|可以 (休息|等|坐|睡|玩 / 一会儿|一下) <end>|吧
    example: 我想休息三天。 => 我想三天休息。

  duration-after-object:
    match:
      - <action> 了|过 (<digit>+ <span> / <thing>) <end>|了
      - <action> 了 (<length> / <thing>) <end>|了
    example: 我学了两年汉语。 => 我学了汉语两年。

  frequency-before-verb:
    match:
      - <human>|已经|只 (<verb>|去|见|来 过|了 / <digit> 次|遍|趟|回) <end>|了|<noun>
      - 再 (<action>|试|来|去 / 一 次|遍) <end>|吧
    example: 你们再说一遍。 => 你们再一遍说。

  yixia-before-verb:
    match: <human>|请|想|来|先 (<verb> / 一下) not:子
    example: 请你介绍一下。 => 请你一下介绍。

  yixia-after-object:
    match: <action> (一下 / <thing>) <end>|吧
    example: 我看一下地图。 => 我看地图一下。

  time-not-done-after-verb:
    match:
      - (<digit>+ <span> / 没|没有 <verb>|<activity> <noun>?) 了 <end>
      - (很久|好久|很长时间 / 没|没有 <verb>|<activity> <noun>?) 了 <end>
    example: 我三天没睡觉了。 => 我没睡觉三天了。

  point-for-hour:
    match: 了 <digit>+ (个小时|个钟头 => 点|点钟|时)
    example: 同屋等了三个小时。 => 同屋等了三点。

  hour-for-point:
    match:
      - <daypart>|<day> <digit>+ (点 => 小时) <verb>|<activity>
      - <start> <person> <digit>+ (点 => 小时) <verb>|<activity>
    example: 我们八点上课。 => 我们八小时上课。

  minutes-short:
    match: 等|了|走|要|休息 <digit>+ (分钟 => 分) <end>
    example: 请等十分钟。 => 请等十分。

  shihou-for-shijian:
    match: 没有|没|很多|多长|浪费|一段|很长|花 (时间 => 时候)
    example: 我没有时间。 => 我没有时候。

  shijian-for-shihou:
    match: <verb>|<activity>|小|年轻 的 (时候 => 时间) ，|<person>|不
    example: 我吃饭的时候不说话。 => 我吃饭的时间不说话。

  de-missing-before-shihou:
    match: <activity> (的 => ) 时候
    example: 上课的时候别说话。 => 上课时候别说话。
