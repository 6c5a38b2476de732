# 是, 有, 在, adjectives as predicates, and 的.
spoilers:
  shi-before-adjective:
    match: <start>|的 <human>|<noun> ( => 是) 很|非常 <quality> 。|！
    unless: 但 可是 不过 ，
    example: 他很忙。 => 他是很忙。

  shi-for-very:
    match: <human>|<noun>|<when> (很|非常 => 是) <quality>-多|少|好 <end>
    example: 我妹妹很可爱。 => 我妹妹是可爱。

  shi-in-negated-adjective:
    match: <human>|<noun> 不 ( => 是) <quality>-少|多|好 。
    example: 我不累。 => 我不是累。

  shi-before-verb:
    match: <start> <human> ( => 是) 叫|姓 <word>+ 。
    unless: 的 ，
    example: 我姓王。 => 我是姓王。

  shi-missing:
    match:
      - <start> <human>|这|那 也|都? (是 => ) <person> 的 <noun> <end>
      - <human> 也|都|不|就 (是 => ) 一个|一位? <noun>|<human> <end>
    example: 小李是我的老师。 => 小李我的老师。

  you-for-zai:
    match: <thing>|<venue> 就? (在 => 有) <noun>|<venue> <locative> <end>
    example: 书在桌子上。 => 书有桌子上。

  zai-for-you:
    match: <locative> (有 => 在) 很多|许多|一 <word>* <noun> <end>
    example: 教室里有很多学生。 => 教室里在很多学生。

  you-missing:
    match: 很|非常|最|更|真 (有|感 => ) 兴趣|意思|道理|礼貌|经验|帮助|信心|好处|名|钱|用
    example: 我对画画很有兴趣。 => 我对画画很兴趣。

  you-before-adjective:
    match: <human>|<when>|天气 ( => 有) 很|非常 <quality>-多|少 <end>
    example: 今天很热。 => 今天有很热。

  very-before-action:
    match: <human> (常常|经常|总是 => 很|非常) <activity>|<action>|去
    example: 他常常喝茶。 => 他很喝茶。

  many-without-hen:
    match: 有|了|认识 (很多|许多 => 多) <noun>
    example: 小李有很多书。 => 小李有多书。

  hen-for-henduo:
    match: 有|了 (很多|许多 => 很|非常) <noun>
    example: 这里有很多人。 => 这里有很人。

  youdian-as-yidian:
    match: (有点儿|有点|有一点|有一点儿|有些 => 一点儿|一点) <quality>|不|担心|害怕
    unless: 一点也 一点都
    example: 我有点儿饿。 => 我一点儿饿。

  yidian-before-adjective:
    match: <verb>|能|再|可以|要|得 (<quality> / 一点儿|一点|一些) <end>|吧|吗|的
    example: 请说慢一点儿。 => 请说一点儿慢。

  yidian-as-youdian:
    match: <quality>|<action> (一点儿|一点 => 有点儿|有点) <end>|吧|吗|的|<thing>
    example: 便宜一点儿吧。 => 便宜有点儿吧。

  youdian-after-adjective:
    match: (有点儿|有点|有一点 / <quality>) <end>
    example: 今天有点儿冷。 => 今天冷有点儿。

  very-after-adjective:
    match: <noun>|<human> (很|非常|特别|比较 / <quality>|<feeling>) <end>
    example: 这个菜非常好吃。 => 这个菜好吃非常。

  two-degree-adverbs:
    match: 比较|有点|有点儿|这么|那么|太|特别|多么 ( => 很|非常) <quality>
    example: 这个问题比较难。 => 这个问题比较很难。

  zhen-in-attribute:
    match: 一 <measure> (很|非常 => 真|太) <quality> 的 <noun>
    example: 他是一个很好的人。 => 他是一个真好的人。

  de-missing-after-adjective:
    match: 很|非常 <quality>-多|少|大|好|长|强|高 (的 => ) <noun> <end>
    example: 她是很聪明的学生。 => 她是很聪明学生。

  de-missing-after-clause:
    match:
      - 是|喜欢|吃|看|用 <human> <action> (的 => ) <noun> <end>
      - <start> <human> 买|做|写|说|唱|画 (的 => ) <noun> 很|非常|真|都|是
    example: 我买的书很贵。 => 我买书很贵。

  de-missing-after-possessor:
    match: 是|用|拿|看|找 <human>-<person> (的 => ) <thing> <end>
    example: 这是老师的书。 => 这是老师书。

  de-after-quantity:
    match: <digit>|这|那 个|本|位|只|张|件|条|辆 ( => 的) <noun>|<thing>
    example: 我有三本书。 => 我有三本的书。

  de-inside-compound:
    match:
      - 是 <country> ( => 的) 人 <end>|吗
      - 男|女|好|新|老 ( => 的) 朋友
    unless: 好 新 老
    example: 小李是中国人。 => 小李是中国的人。

  zai-missing-before-place:
    match: <person> <when>|常常|想|要|喜欢|都? (在 => ) <venue>|家 <activity>|<action>
    example: 我在图书馆看书。 => 我图书馆看书。

  zai-before-subject-place:
    match: 去|来到|回到|到达|离开 ( => 在) <venue>
    example: 我去学校。 => 我去在学校。

  locative-missing:
    match: 在|到|从 桌子|椅子|沙发|床|墙|黑板|书|地|路|树|报纸|电视|冰箱|书包|口袋|箱子|盒子|抽屉|包|心|手|世界|社会|生活|电脑|手机|飞机|车|船|纸 (上|里|中|下 => ) not:面|边|的|去|来
    example: 手机在桌子上。 => 手机在桌子。

  locative-missing-in-subject:
    match: <start> 桌子|墙|床|地|路|树|冰箱|书包|口袋|箱子|盒子|街|黑板|杯子|天|世界 (上|里 => ) 有|没有|放着|挂着|写着
    example: 墙上有一张画。 => 墙有一张画。

  locative-after-place-name:
    match: 在 <country> ( => 里|里面|上|中) <verb>|<activity>|有|<end>
    example: 他在中国工作。 => 他在中国里工作。

  wrong-locative:
    match:
      - 网|世界|历史|路|街|墙|报纸|飞机|社会|地球 (上 => 里|中) not:面|班|课|学|去|来
      - 心|房间|家|教室|城市|公园|学校 (里 => 上) not:面|边
      - 帮助|情况|影响|条件|指导 (下 => 上|里) <end>|<person>
    example: 我在网上买书。 => 我在网里买书。

  person-as-place:
    match: 去|到|在|从|来 <human> (那儿|那里|这儿|这里|身上 => )
    example: 我去朋友那儿玩。 => 我去朋友玩。

  cong-for-li:
    match: (离 => 从|在) <venue>|<noun>|家 很|不|非常|太|比较|有点|有多? 远|近
    example: 我家离公司很远。 => 我家从公司很远。

  li-for-cong:
    match: (从 => 离) <venue> 来|回来|出发|到
    example: 他从美国来。 => 他离美国来。

  cong-missing:
    match: <human> (从 => ) 小|<venue> 就|回来
    example: 我从小就喜欢画画。 => 我小就喜欢画画。

  wrong-preposition-for-dui:
    match:
      - not:针|面|反|绝|相 (对 => 给|跟|为|向) <human>|<noun> <degree>|不|没? 感兴趣|有兴趣|有好处|有帮助|满意|重要|来说|有害
      - not:针|面|反|绝|相 (对 => 给|向) <human>|<noun> <degree>|不 好
    example: 运动对身体很好。 => 运动给身体很好。

  dui-missing:
    match: <human>|<noun> (对 => ) <noun>|<human> <noun>? <degree>|不|没? 感兴趣|有兴趣|有好处|有帮助|满意|有害
    example: 我对中国历史很感兴趣。 => 我中国历史很感兴趣。

  wrong-preposition-for-gen:
    match: (跟|和 => 对|给|向) <human> 见面|商量|聊天|结婚|一起|吵架|讨论|联系|分手|一样
    example: 我想跟你商量。 => 我想对你商量。

  wrong-preposition-for-gei:
    match: (给 => 对|向|在) <human> 打电话|买|做|写信|带来|寄|留下
    example: 我给他打电话。 => 我对他打电话。

  gei-missing:
    match: 打电话|写信|介绍|寄|交|卖|发 (给 => ) <human> <end>|了|吧
    example: 请打电话给我。 => 请打电话我。

  gen-missing-before-companion:
    match:
      - 常常|可以|愿意|会|打算 (跟|和 => ) <person> 一起|见面|聊天|结婚|商量
      - 想 (跟|和 => ) <person> 一起|见面|商量
    example: 我想跟他一起去。 => 我想他一起去。

  preposition-before-object:
    match: 告诉|问|帮助|认识|喜欢|通知|祝|感谢 ( => 给|对|跟) <human> not:的
    example: 我想告诉你。 => 我想告诉给你。

  weile-for-yinwei:
    match: <start> (因为|由于 => 为了) <word>+ ， 所以
    example: 因为下雨，所以我没去。 => 为了下雨，所以我没去。

  yinwei-for-weile:
    match: <start> (为了 => 因为) 学好|提高|让|保持|避免|解决|实现|找到|保护|减肥|赚钱
    example: 为了学好中文，他来到北京。 => 因为学好中文，他来到北京。

  guanyu-for-dui:
    match: <person> (对 => 关于) 这|那|<noun>|<person>
    example: 我对他不了解。 => 我关于他不了解。
