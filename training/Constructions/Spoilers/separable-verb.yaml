# Verbs that hold their own object.
spoilers:
  separable-verb-with-object:
    match:
      - 跟|和|与 (我的|他的|她的? <human> / 见面|结婚|聊天|吵架|分手|约会|离婚|握手|说话|打架|合作|商量|跳舞|打招呼) <end>|了|吧|吗|的时候
      - 向|跟 (<human> / 道歉|问好|请假|告别|求婚) <end>|了|吧|吗
    drop: true
    example: 我明天跟老师见面。 => 我明天见面老师。

  recipient-as-object:
    match:
      - 给 (<human> / 打电话|写信|发短信|发邮件|回信|照相|拍照|看病|上课|做饭|回电话) <end>|了|吧|吗
      - 为|替 (<human> / 着想|加油|鼓掌|工作) <end>
    drop: true
    example: 我给妈妈打电话。 => 我打电话妈妈。

  dui-phrase-as-object:
    match: 对 (<noun>|<human> / <degree>|不? 感兴趣|有兴趣|生气|客气|热情|友好|失望|好奇) <end>
    drop: true
    example: 我对历史感兴趣。 => 我感兴趣历史。

  place-as-object:
    match:
      - 去|到 (<venue> / 旅游|旅行|留学|出差|度假|散步) <end>|了|吧|吗
      - 从 (<venue> / 毕业|出发) <end>|了|以后|后
    drop: true
    example: 我想去云南旅游。 => 我想旅游云南。

  school-after-graduate:
    match: (大学|高中|中学|小学|初中|研究所 / 毕业) <end>|了|以后|后|之后
    example: 他大学毕业了。 => 他毕业大学了。

  bangmang-with-object:
    match: (帮|帮助 => 帮忙) 了? <human> not:的|忙|个|一个
    example: 请帮我一下。 => 请帮忙我一下。

  object-after-bangmang:
    match:
      - 帮 了? (<person> 的|一个|个? / 忙)
      - 生 (<human> 的 / 气) not:氛
    example: 谢谢你们帮我的忙。 => 谢谢你们帮忙我的。

  aspect-after-separable-verb:
    match: 见|结|离|吵|聊|洗|睡|跳|唱|游|请|理|散|照|帮|留|出 (过|着|完 / 面|婚|架|天|澡|觉|舞|歌|泳|假|发|步|相|忙|学|国|差)
    example: 我们见过面。 => 我们见面过。

  quantity-after-separable-verb:
    match: 见|结|吵|聊|洗|睡|跳|游|请|散|帮|放|上|开|排 (了|过? <digit>|半 个|次|天|会儿|<span> 的? / 面|婚|架|天|澡|觉|舞|泳|假|步|忙|课|会|队)
    example: 他洗了一个澡。 => 他洗澡了一个。

  separable-verb-before-duration:
    match:
      - (睡 => 睡觉) 了 <digit>|半|很久 <span>?
      - (聊 => 聊天) 了 <digit>|半|很久 <span>?
      - (走 => 走路) 了 <digit>|半|很久 <span>
      - (跑 => 跑步) 了 <digit>|半|很久 <span>?
      - (见 => 见面) 过|了 <digit>|<human>
      - (谈 => 谈话) 了 <digit>|半|很久
    example: 我睡了很久。 => 我睡觉了很久。

  separable-verb-doubled:
    match:
      - (散散步 => 散步散步|散步步)
      - (聊聊天 => 聊天聊天|聊天天)
      - (跑跑步 => 跑步跑步)
      - (帮帮忙 => 帮忙帮忙)
      - (见见面 => 见面见面)
      - (唱唱歌 => 唱歌唱歌)
      - (看看书 => 看书看书)
    example: 我们去散散步。 => 我们去散步散步。
