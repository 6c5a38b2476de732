# 把, 被 and 让.
lists:
  object: <thing> <noun> <person> 它 它们

spoilers:
  ba-with-bare-verb:
    match: 把 <word>* <object> <action>|弄|记|吃|扔 (完|好|上|掉|干净|清楚|下来|起来|出来|走|开|一下|完了|好了|掉了 => ) <end>|吧
    example: 请把门关上。 => 请把门关。

  ba-negation-order:
    match: (没|没有|不要|别|不 / 把 这个|那个|我的|你的|他的|这些? <object>) <verb>|<action>
    example: 我没把书带来。 => 我把书没带来。

  ba-modal-order:
    match: <human>|<start> (应该|要|想|能|可以|会|必须|得|已经|不能 / 把 这个|那个|我的|你的|他的|这些? <object>) <verb>|<action>
    example: 你应该把药吃了。 => 你把药应该吃了。

  ba-missing:
    match: <human>|请|要|想|别|不要 (把 => ) 这个|那个|我的|你的|这些? <object> 放在|放到|交给|送到|翻译成|带到|当成|当作|放进|搬到|还给
    example: 小李把书放在桌子上。 => 小李书放在桌子上。

  ba-not-used:
    match: 把 (这个|那个|我的|你的|这些? <object> / 放|挂|停|写|搬|摆|贴|翻译|忘|扔|藏) 在|到|成|进
    drop: true
    example: 我把车停在门口。 => 我停车在门口。

  ba-phrase-after-verb:
    match: (把 这个|那个|我的|你的? <object> / <verb> 完|好|上|掉|干净? 了?) <end>
    example: 请把窗户打开。 => 请打开把窗户。

  ba-redundant:
    match: <human> 想|要|已经|会 ( => 把) <action> 了? <thing> <end>
    example: 我想学习汉语。 => 我想把学习汉语。

  ba-with-potential:
    match: 把 <word>* <object> <action> ( => 得|不) 完|到|懂 了|<end>
    example: 我把作业做完了。 => 我把作业做得完了。

  ba-for-bei:
    match: <thing> (被 => 把) <human>|人 <verb>|<action>
    example: 蛋糕被弟弟吃了。 => 蛋糕把弟弟吃了。

  bei-for-ba:
    match: <human>|请 (把 => 被) 这个|那个|我的|你的? <thing> <verb>|<action>
    example: 我把钥匙丢了。 => 我被钥匙丢了。

  bei-with-bare-verb:
    match: <thing> 被 <human>|人? 打|吃|喝|拿|借|用|洗|偷|弄|摔|撞|吹 (走了|坏了|破了|完了|光了|掉了|倒了|丢了|了 => ) <end>
    example: 杯子被他打破了。 => 杯子被他打。

  bei-negation-order:
    match: (没|没有|不会|已经|会|可能|不想|也|都 / 被 <human>|人|<noun>) <verb>
    example: 他没被老师发现。 => 他被老师没发现。

  bei-agent-after-verb:
    match: 被 (<human>|人 / <verb> 了) <end>
    example: 他被老师批评了。 => 他被批评了老师。

  bei-missing:
    match: <noun>|<person> (被 => ) <human>|人|车|狗|雨|风 偷|骗|撞|咬|打|抓|批评|骂|吹|淋|抢
    example: 同屋的钱包被人偷了。 => 同屋的钱包人偷了。

  bei-redundant:
    match:
      - <noun> 已经? ( => 被) 发生|出现|消失|开始|结束|出生|去世|提高了|受到|得到
      - <human> ( => 被) 感冒|生病|受伤|迟到|毕业|失败|受到
    example: 事故发生在晚上。 => 事故被发生在晚上。

  ba-for-rang:
    match: (让|使|令 => 把|给|被|对) <human> 很|非常|觉得|感到|更
    example: 这件事让我很高兴。 => 这件事把我很高兴。

  rang-missing:
    match: <noun>|这|会 (让|使 => ) <human> 很|非常|感到|觉得|想起
    unless: 时候
    example: 这个消息让我很难过。 => 这个消息我很难过。

  shi-for-rang:
    match: <human> 不? (让|叫|请 => 使|令) <human> 去|来|<action>
    example: 妈妈不让我去。 => 妈妈不使我去。
